import { sleep } from "./contender.ts";

const RIGHT_BUTTON = 0x111;

/**
 * Drags a split with a motion each millisecond. A backlog would show as a wait after the last motion
 * that grows with the length of the drag.
 */
export async function dragSplit({ stage, stage: { trace } }, milliseconds) {
  const release = await stage.grab(500, 300, RIGHT_BUTTON);
  const start = performance.now();
  for (let sent = 0; sent < milliseconds; await sleep(0)) {
    const due = Math.min(milliseconds, Math.floor(performance.now() - start));
    for (; sent < due; sent++) stage.movePointer(500 + Math.abs(sent % 400 - 200), 300);
    stage.flush();
  }
  stage.movePointer(480, 300);
  const lastMotion = stage.markTime();
  await sleep(500);
  // Settling makes marks of its own.
  const movedAt = await stage.until(lastMotion);
  await stage.settle();
  const finishes = trace.requests("render_finish");
  const lastDelta = trace.messages.findLast(({ name }) => name === "op_delta");
  const shown = finishes.find(({ time }) => time >= lastDelta.time);
  const result = {
    perSecond: finishes.length * 1000 / milliseconds,
    lag: (shown.time - movedAt) / 1000,
  };
  await release();
  return result;
}
