// Where the rivals keep their configs.

export const RIVAL_NAMES = ["sway", "i3", "niri", "river"] as const;
export type RivalName = (typeof RIVAL_NAMES)[number];

export interface Place {
  rival: RivalName;
  path: string;
  /** What the file must hold, where others use the same path. */
  sign?: RegExp;
}

export function usualPlaces(home: string, configHome: string): Place[] {
  return [
    { rival: "sway", path: `${home}/.sway/config` },
    { rival: "sway", path: `${configHome}/sway/config` },
    { rival: "i3", path: `${configHome}/i3/config` },
    { rival: "i3", path: `${home}/.i3/config` },
    { rival: "niri", path: `${configHome}/niri/config.kdl` },
    // The init script of river 0.4 has the same name.
    { rival: "river", path: `${configHome}/river/init`, sign: /\briverctl\b/ },
  ];
}
