// For each stored format, a function from each version to the next. These never change, and so use
// nothing of the model. What they return is checked afterwards, against the newest schema.

type Json = Record<string, unknown>;
export type Migration = (file: Json) => Json;

const unchanged: Migration = (file) => file;

/** Changes each item of some lists of a file. */
function inEach(lists: string[], change: (item: Json) => Json): Migration {
  return (file) => ({
    ...file,
    ...Object.fromEntries(lists.map((name) => [name, (file[name] as Json[]).map(change)])),
  });
}

function adding(list: string, fields: Json): Migration {
  return inEach([list], (item) => ({ ...item, ...fields }));
}

function addingToFloatBoxes(list: string, fields: Json): Migration {
  return inEach(
    [list],
    (item) => ({ ...item, floatBox: item.floatBox && { ...item.floatBox, ...fields } }),
  );
}

function inTurn(...steps: Migration[]): Migration {
  return (file) => steps.reduce((each, step) => step(each), file);
}

const UNGROUPED = { group: 0, stacked: false, weight: 1 };

/** Windows with the same `group` become one tile, which stands where its first tiled member does. */
function groupsAsTiles(list: string): Migration {
  return (file) => {
    const windows = file[list] as Json[];
    const groups = Map.groupBy(windows.keys(), (index) => windows[index]!.group);
    const leafOf = (index: number): Json => ({
      kind: "window",
      window: index,
      weight: windows[index]!.weight,
      columnWidth: null,
    });
    const tiles = windows.flatMap(({ group, stacked, columnWidth }, index): Json[] => {
      const members = group === 0 ? [index] : groups.get(group)!;
      if (members.length === 1) return [{ ...leafOf(index), weight: 1, columnWidth }];
      const first = members.find((each) => !windows[each]!.floating && !windows[each]!.hidden) ??
        members[0];
      const kind = stacked ? "column" : "tabs";
      return index === first
        ? [{ kind, id: group, children: members.map(leafOf), weight: 1, columnWidth }]
        : [];
    });
    return { ...file, tiles };
  };
}

function hiddenAsPresence(list: string): Migration {
  return inEach([list], (item) => {
    const { hidden, scratchpad, swallower } = item;
    if (!hidden) return { ...item, presence: { kind: "shown", scratchpad } };
    if (swallower) return { ...item, presence: { kind: "swallowed", by: swallower } };
    return {
      ...item,
      presence: scratchpad === null ? { kind: "minimized" } : { kind: "in_scratchpad", scratchpad },
    };
  });
}

/** The layouts' "stack" is now their "secondary" area. */
function renamingShares(lists: string[]): Migration {
  const renamed = (shares: object): Json =>
    Object.fromEntries(
      Object.entries(shares).map(([name, it]) => [name.replace("stack", "secondary"), it]),
    );
  return inEach(lists, (output) => ({
    ...output,
    views: (output.views as [number, Json][])
      .map((
        [tags, view],
      ) => [tags, view.shares ? { ...view, shares: renamed(view.shares) } : view]),
  }));
}

function toTiles(list: string, outputs: string[]): Migration {
  return inTurn(
    groupsAsTiles(list),
    hiddenAsPresence(list),
    addingToFloatBoxes(list, { asked: null }),
    renamingShares(outputs),
  );
}

/** No group was a split, and none held another. */
const withoutSplits: Migration = inEach(
  ["tiles"],
  (tile) => tile.kind === "window" ? tile : { ...tile, isSplit: false },
);

const PLAIN_OUTPUT: Json = { description: "", workspaces: [] };

export const DESKTOP_MIGRATIONS: Migration[] = [
  inTurn(adding("windows", { kind: "" }), addingToFloatBoxes("windows", { overhangs: null })),
  adding("windows", UNGROUPED),
  adding("windows", { swallower: null }),
  adding("outputs", { borrowedTiles: null }),
  toTiles("windows", ["outputs", "departed"]),
  inTurn(adding("windows", { openedAt: 0 }), (file) => ({ ...file, restoring: null })),
  inTurn(
    withoutSplits,
    (file) => ({
      ...file,
      restoring: file.restoring && withoutSplits(file.restoring as typeof file),
    }),
  ),
  inTurn(adding("outputs", PLAIN_OUTPUT), adding("departed", PLAIN_OUTPUT)),
  inTurn(adding("windows", { border: null, marks: [] }), (file) => ({ ...file, changedGaps: [] })),
];

export const FLOATS_MIGRATIONS: Migration[] = [adding("floats", { kind: "" })];

export const SESSION_MIGRATIONS: Migration[] = [
  addingToFloatBoxes("places", { overhangs: null }),
  adding("places", UNGROUPED),
  // Version 4 allows any name for a layout.
  unchanged,
  toTiles("places", ["outputs"]),
  withoutSplits,
  adding("outputs", PLAIN_OUTPUT),
];
