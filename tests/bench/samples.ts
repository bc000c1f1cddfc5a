// Turns the messages between river and a window manager into figures.

export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil(sorted.length * share) - 1];
}

export function median(values) {
  return percentile(values, 0.5);
}

/**
 * One sample for each manage sequence that an event called `trigger` led to: microseconds until
 * `manage_finish` and `render_finish`, and the requests on the way, those two included.
 */
export function samplesIn(messages, trigger) {
  const samples = [];
  let [isTriggered, open] = [false, null];
  for (const { isEvent, name, time } of messages) {
    if (isEvent && name === trigger) isTriggered = true;
    else if (name === "manage_start") {
      open = isTriggered ? { start: time, requests: 0 } : null;
      isTriggered = false;
    } else if (open && !isEvent) {
      open.requests++;
      if (name === "manage_finish") open.manage = time - open.start;
      if (name !== "render_finish") continue;
      samples.push({ manage: open.manage, render: time - open.start, requests: open.requests });
      open = null;
    }
  }
  return samples;
}

/** Null without samples, as for a window manager that cannot drag. */
export function summarize(samples) {
  if (samples.length === 0) return null;
  const of = (field, share) => percentile(samples.map((each) => each[field]), share);
  return {
    count: samples.length,
    manage: of("manage", 0.5),
    manageP90: of("manage", 0.9),
    render: of("render", 0.5),
    renderP90: of("render", 0.9),
    requests: of("requests", 0.5),
  };
}
