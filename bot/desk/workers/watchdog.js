// A thread inside each worker. A parser never yields, and its buffers lie outside any limit on the heap.
import { parentPort } from 'node:worker_threads';

const LOOK_EVERY_MS = 50;

function secondsUsed() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

let watch;

// A job sends its limits as it starts, and nothing as it ends.
parentPort?.on('message', (limits) => {
  clearInterval(watch);
  if (!limits) return;
  const deadline = secondsUsed() + limits.seconds;
  watch = setInterval(() => {
    const isPast = secondsUsed() > deadline || process.memoryUsage.rss() > limits.megabytes * 2 ** 20;
    if (isPast) process.kill(process.pid, 'SIGKILL');
  }, LOOK_EVERY_MS);
});
