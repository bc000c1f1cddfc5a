// A real process whose window opens when the test says so, on either back end.
let count = 0;

/**
 * Returns the shell `command` that starts it, and `open`, which resolves to a function that closes
 * its window. On river it becomes a foot; the stand-in is told its process id.
 */
export function slowProgram(stage, title, appId = "viewer") {
  const name = `program-${++count}`;
  const wait = (file) => `while [ -d "$HOME" ] && [ ! -e ${file} ]; do sleep 0.02; done`;
  const show = stage.isReal ? `exec foot -a ${appId} -T ${title} cat` : wait(`${name}.end`);
  stage.write(name, `cd; echo $$ > ${name}.pid\n${wait(`${name}.go`)}\n${show}\n`);
  const started = async () => Number(await stage.until(() => stage.read(`${name}.pid`)));
  return {
    command: `sh ${stage.path(name)}`,
    started,
    async open() {
      const pid = await started();
      stage.write(`${name}.go`, "");
      const window = stage.isReal ? null : stage.openWindow({ title, appId, pid });
      await stage.until(() => stage.trace.window(title)?.size);
      await stage.settle();
      return async () => {
        window?.close();
        Deno.kill(pid, "SIGTERM");
        await stage.until(async () => stage.cress.status || !await stage.described(title));
        await stage.settle();
      };
    },
  };
}
