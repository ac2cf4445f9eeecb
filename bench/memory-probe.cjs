// Preloaded into a measured process. A server is asked over IPC; a command reports on descriptor 3 as it ends.
const peakMb = () => process.resourceUsage().maxRSS / 1024;

if (process.send) {
  process.on('message', () => {
    const peak = peakMb();
    globalThis.gc();
    process.send({ peakMb: peak, heapMb: process.memoryUsage().heapUsed / 2 ** 20 });
  });
} else {
  process.on('exit', () => require('node:fs').writeSync(3, String(peakMb())));
}
