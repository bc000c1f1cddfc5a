import { scenario } from "./scenario.ts";

/** Headless river has no devices, so these run on the stand-in. `stage.devices` has all seven. */
export function deviceScenario(name, config, play, options = {}) {
  const before = (stage) => stage.devices = stage.river.inputs.plugAll();
  scenario(
    name,
    { only: "stand-in", config, before, ...options },
    (stage, trace) => play(stage, trace, stage.devices),
  );
}

export const some = ({ state }, ...names) => names.map((name) => state[name]);

export const warnings = (stage) =>
  stage.cress.stderr.replaceAll(stage.directory, "~").match(/(?<=warning: ).*/g) ?? [];
