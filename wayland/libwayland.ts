import { lazyLibrary, LIBRARIES } from "../system/native/library.ts";

const MARSHAL = ["usize", "u32", "usize", "u32", "u32", "buffer"] as const;

/** libwayland-client 1.20 or later. Two entry points cover every interface, with no variadics. */
export const libwayland = lazyLibrary(LIBRARIES.wayland, {
  wl_display_connect: { parameters: ["buffer"], result: "usize" },
  wl_display_disconnect: { parameters: ["usize"], result: "void" },
  wl_display_get_fd: { parameters: ["usize"], result: "i32" },
  wl_display_flush: { parameters: ["usize"], result: "i32" },
  wl_display_prepare_read: { parameters: ["usize"], result: "i32" },
  wl_display_read_events: { parameters: ["usize"], result: "i32" },
  wl_display_dispatch_pending: { parameters: ["usize"], result: "i32" },
  wl_display_get_error: { parameters: ["usize"], result: "i32" },
  wl_display_get_protocol_error: { parameters: ["usize", "buffer", "buffer"], result: "u32" },
  wl_proxy_add_dispatcher: { parameters: ["usize", "pointer", "usize", "usize"], result: "i32" },
  wl_proxy_destroy: { parameters: ["usize"], result: "void" },
  wl_proxy_marshal_array_flags: { parameters: MARSHAL, result: "usize" },
  // The same function without its result, which would cost a bigint on every request.
  marshal: { name: "wl_proxy_marshal_array_flags", parameters: MARSHAL, result: "void" },
  wl_log_set_handler_client: { parameters: ["pointer"], result: "void" },
  // Found through libwayland's own dependency on libc.
  getpid: { type: "pointer" },
});
