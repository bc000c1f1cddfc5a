// Generated from the ext_image_copy_capture_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { ExtImageCaptureSourceV1 } from "./ext_image_capture_source_v1.ts";
import { WlBuffer, type WlOutputTransform, WlPointer, type WlShmFormat } from "./wayland.ts";

export const ExtImageCopyCaptureManagerV1Error = { invalid_option: 1 } as const;
export type ExtImageCopyCaptureManagerV1Error =
  (typeof ExtImageCopyCaptureManagerV1Error)[keyof typeof ExtImageCopyCaptureManagerV1Error];

export const ExtImageCopyCaptureManagerV1Options = { paint_cursors: 1 } as const;
/** A bitfield. */
export type ExtImageCopyCaptureManagerV1Options = number;

export class ExtImageCopyCaptureManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "ext_image_copy_capture_manager_v1",
    version: 1,
    requests: [{
      name: "create_session",
      signature: "nou",
      types: () => [ExtImageCopyCaptureSessionV1, ExtImageCaptureSourceV1, null],
    }, {
      name: "create_pointer_cursor_session",
      signature: "noo",
      types: () => [ExtImageCopyCaptureCursorSessionV1, ExtImageCaptureSourceV1, WlPointer],
    }, { name: "destroy", signature: "", destructor: true }],
    events: [],
    errors: ExtImageCopyCaptureManagerV1Error,
  };

  createSession(
    source: ExtImageCaptureSourceV1,
    options: ExtImageCopyCaptureManagerV1Options,
  ): ExtImageCopyCaptureSessionV1 {
    this.requireReady(0, 1);
    put.object(1, source);
    put.uint(2, options);
    return this.construct(0, ExtImageCopyCaptureSessionV1, this.version);
  }

  createPointerCursorSession(
    source: ExtImageCaptureSourceV1,
    pointer: WlPointer,
  ): ExtImageCopyCaptureCursorSessionV1 {
    this.requireReady(1, 1);
    put.object(1, source);
    put.object(2, pointer);
    return this.construct(1, ExtImageCopyCaptureCursorSessionV1, this.version);
  }

  destroy(): void {
    if (!this.ready(2, 1)) return;
    this.sendLast(2);
  }
}

export const ExtImageCopyCaptureSessionV1Error = { duplicate_frame: 1 } as const;
export type ExtImageCopyCaptureSessionV1Error =
  (typeof ExtImageCopyCaptureSessionV1Error)[keyof typeof ExtImageCopyCaptureSessionV1Error];

export interface ExtImageCopyCaptureSessionV1Events {
  bufferSize?(width: number, height: number): void;
  shmFormat?(format: WlShmFormat): void;
  dmabufDevice?(device: Uint8Array): void;
  dmabufFormat?(format: number, modifiers: Uint8Array): void;
  done?(): void;
  stopped?(): void;
}

export class ExtImageCopyCaptureSessionV1 extends WaylandProxy<ExtImageCopyCaptureSessionV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_image_copy_capture_session_v1",
    version: 1,
    requests: [
      { name: "create_frame", signature: "n", types: () => [ExtImageCopyCaptureFrameV1] },
      { name: "destroy", signature: "", destructor: true },
    ],
    events: [
      { name: "buffer_size", signature: "uu" },
      { name: "shm_format", signature: "u" },
      { name: "dmabuf_device", signature: "a" },
      { name: "dmabuf_format", signature: "ua" },
      { name: "done", signature: "" },
      { name: "stopped", signature: "" },
    ],
    errors: ExtImageCopyCaptureSessionV1Error,
  };

  createFrame(): ExtImageCopyCaptureFrameV1 {
    this.requireReady(0, 1);
    return this.construct(0, ExtImageCopyCaptureFrameV1, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export const ExtImageCopyCaptureFrameV1Error = {
  no_buffer: 1,
  invalid_buffer_damage: 2,
  already_captured: 3,
} as const;
export type ExtImageCopyCaptureFrameV1Error =
  (typeof ExtImageCopyCaptureFrameV1Error)[keyof typeof ExtImageCopyCaptureFrameV1Error];

export const ExtImageCopyCaptureFrameV1FailureReason = {
  unknown: 0,
  buffer_constraints: 1,
  stopped: 2,
} as const;
export type ExtImageCopyCaptureFrameV1FailureReason =
  (typeof ExtImageCopyCaptureFrameV1FailureReason)[
    keyof typeof ExtImageCopyCaptureFrameV1FailureReason
  ];

export interface ExtImageCopyCaptureFrameV1Events {
  transform?(transform: WlOutputTransform): void;
  damage?(x: number, y: number, width: number, height: number): void;
  presentationTime?(tvSecHi: number, tvSecLo: number, tvNsec: number): void;
  ready?(): void;
  failed?(reason: ExtImageCopyCaptureFrameV1FailureReason): void;
}

export class ExtImageCopyCaptureFrameV1 extends WaylandProxy<ExtImageCopyCaptureFrameV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_image_copy_capture_frame_v1",
    version: 1,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "attach_buffer", signature: "o", types: () => [WlBuffer] },
      { name: "damage_buffer", signature: "iiii" },
      { name: "capture", signature: "" },
    ],
    events: [
      { name: "transform", signature: "u" },
      { name: "damage", signature: "iiii" },
      { name: "presentation_time", signature: "uuu" },
      { name: "ready", signature: "" },
      { name: "failed", signature: "u" },
    ],
    errors: ExtImageCopyCaptureFrameV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  attachBuffer(buffer: WlBuffer): void {
    if (!this.ready(1, 1)) return;
    put.object(0, buffer);
    this.send(1);
  }

  damageBuffer(x: number, y: number, width: number, height: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(2);
  }

  capture(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }
}

export const ExtImageCopyCaptureCursorSessionV1Error = { duplicate_session: 1 } as const;
export type ExtImageCopyCaptureCursorSessionV1Error =
  (typeof ExtImageCopyCaptureCursorSessionV1Error)[
    keyof typeof ExtImageCopyCaptureCursorSessionV1Error
  ];

export interface ExtImageCopyCaptureCursorSessionV1Events {
  enter?(): void;
  leave?(): void;
  position?(x: number, y: number): void;
  hotspot?(x: number, y: number): void;
}

export class ExtImageCopyCaptureCursorSessionV1
  extends WaylandProxy<ExtImageCopyCaptureCursorSessionV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_image_copy_capture_cursor_session_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_capture_session",
      signature: "n",
      types: () => [ExtImageCopyCaptureSessionV1],
    }],
    events: [{ name: "enter", signature: "" }, { name: "leave", signature: "" }, {
      name: "position",
      signature: "ii",
    }, { name: "hotspot", signature: "ii" }],
    errors: ExtImageCopyCaptureCursorSessionV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getCaptureSession(): ExtImageCopyCaptureSessionV1 {
    this.requireReady(1, 1);
    return this.construct(1, ExtImageCopyCaptureSessionV1, this.version);
  }
}
