# A desk's own profile.yaml is laid over this one. docs/knowledge.md lists the fields.
format: 1
