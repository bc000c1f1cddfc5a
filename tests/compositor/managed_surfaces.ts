// The surfaces that only a window manager has: decorations of windows, and shell surfaces.

function takeRole(river, resource, surface, handlers) {
  if (surface.role || surface.layer) resource.fail("role");
  const role = surface.role = {
    position: { x: 0, y: 0 },
    wanted: { x: 0, y: 0 },
    owesCommit: false,
  };
  river.police(resource).on(
    { sync_next_commit: () => role.owesCommit = true, ...handlers(role) },
    surface,
  );
  role.renderFinish = () => {
    if (role.owesCommit) resource.client.guarded(() => resource.fail("no_commit"));
    role.position = role.wanted;
  };
  river.managedSurfaces.push(surface);
  resource.onDestroy = () =>
    river.managedSurfaces = river.managedSurfaces.filter((each) => each !== surface);
  return role;
}

export function becomeDecoration(river, resource, surface, window, isBelow = false) {
  const role = takeRole(
    river,
    resource,
    surface,
    (role) => ({ set_offset: (x, y) => role.wanted = { x, y } }),
  );
  Object.assign(role, { window, isBelow });
  const owner = window.resource;
  role.checkCommit = () => {
    // River sends `closed` only as a sequence begins, and reads a null pointer in any later commit.
    if (river.state === "idle" || owner.isInert) {
      river.server.crash("a decoration was committed while its window could be closed");
    }
  };
}

/** The stand-in keeps these above all ordinary windows, which is the only place that cress asks for. */
export function becomeShellSurface(river, resource, surface) {
  takeRole(river, resource, surface, (role) => ({
    get_node: (node) => river.police(node).on({ set_position: (x, y) => role.wanted = { x, y } }),
  }));
  const { onDestroy } = resource;
  resource.onDestroy = () => {
    onDestroy();
    // River keeps a pointer to a pressed shell surface until the next manage sequence.
    if (surface.image && surface.takesInput && river.state === "render") {
      river.server.crash("a shell surface was destroyed while a press on it could be pending");
    }
  };
}
