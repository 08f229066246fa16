/**
 * Returns the milliseconds since it was called: the time on the clock, or the process's CPU time if that is less.
 * The first also counts waiting for a core, and the second also counts the threads that compile and collect garbage.
 */
export function stopwatch(): () => number {
  const [clock, cpu] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(cpu);
    return Math.min(performance.now() - clock, (user + system) / 1000);
  };
}
