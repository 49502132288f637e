import { createRequire } from 'node:module';
import { dirname } from 'node:path';

export const PACKAGE_ROOT: string = dirname(createRequire(import.meta.url).resolve('#package'));
