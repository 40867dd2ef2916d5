export const quantile = (samples, rank) =>
  samples.toSorted((a, b) => a - b)[Math.ceil(rank * samples.length) - 1];
export const median = (samples) => quantile(samples, 0.5);
export const ms = (value) => `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ms`;

export function report(figure, detail, met, target) {
  console.log(`${figure}\n  ${detail}\n  target: ${target}: ${met ? 'met' : 'MISSED'}`);
  if (!met) process.exitCode = 1;
}

/** For the medians of two series that were taken in turn. */
export function reportRatio(figure, samples, floorName, floors, most) {
  const ratio = median(samples) / median(floors);
  report(
    figure,
    `median ${ms(median(samples))}; ${floorName} ${ms(median(floors))}; ratio ${ratio.toFixed(2)}`,
    ratio <= most,
    `at most ${most}×`,
  );
}

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}
