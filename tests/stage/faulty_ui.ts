import "../../ui/worker.ts";
import { Controls } from "../../ui/overview/controls.ts";

const { update } = Controls.prototype;

Controls.prototype.update = function (overview, ...rest) {
  const has = (title) => overview.summaries.some((each) => each.title === title);
  if (has("fail")) throw new Error("injected");
  if (has("hang")) {
    console.error("hanging");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
  update.call(this, overview, ...rest);
};
