import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

const hasTransport = process.argv.some((argument) => /^--(?:stdio|node-ipc|socket|pipe)\b/.test(argument));
serve(hasTransport ? createConnection() : createConnection(process.stdin, process.stdout));
