# For Socket Mode. docs/slack-setup.md says what to change for HTTP.
display_information:
  name: nebiki
  description: 電気・ガス料金支援の対象・期間・値引き額に答えます
features:
  bot_user:
    display_name: nebiki
    always_online: true
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  shortcuts:
    - name: nebikiに聞く
      type: message
      callback_id: ask
      description: このメッセージの質問に、あなただけに見える形で答えます
    - name: 回答を直す
      type: message
      callback_id: correct
      description: この回答を直すか、この質問への回答を教えます（管理者用）
  slash_commands:
    - command: /nebiki
      description: 電気・ガス料金支援について質問する
      usage_hint: 2025年9月検針分 30㎥ | faq | calc | help | admin
      should_escape: true
    - command: /subsidy
      description: Ask about the electricity and gas subsidy
      usage_hint: 30 m3, September 2025 reading
      should_escape: true
oauth_config:
  scopes:
    bot:
      - commands
      - chat:write
      - app_mentions:read
      - im:history
      - files:read # sheets and notices
      - files:write # the finished workbook, the price template and exports
settings:
  socket_mode_enabled: true
  interactivity:
    is_enabled: true
  event_subscriptions:
    bot_events:
      - app_mention
      - message.im
      - app_home_opened
