import type { FromWebview, ToWebview } from '../diagram/messages';
import { View } from './view';

declare function acquireVsCodeApi(): { postMessage(message: FromWebview): void };

const extension = acquireVsCodeApi();
const view = new View((location) => extension.postMessage({ type: 'reveal', location }));

window.addEventListener('message', ({ data }: MessageEvent<ToWebview>) => view.update(data));
extension.postMessage({ type: 'ready' });
