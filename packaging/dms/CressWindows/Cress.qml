// cress's control socket, for any Quickshell config.
import QtQuick
import Quickshell
import Quickshell.Io

Scope {
    id: root

    // As `cress state` prints it.
    property var desktop: ({ outputs: [], windows: [] })

    function act(action, windowId) {
        link.item?.send({ request: "action", action: action, window: windowId });
    }

    LazyLoader {
        id: link
        active: true

        Socket {
            function send(request) {
                write(JSON.stringify(request) + "\n");
                flush();
            }

            path: {
                const display = Quickshell.env("WAYLAND_DISPLAY").split("/").pop();
                return `${Quickshell.env("XDG_RUNTIME_DIR")}/cress/${display}.sock`;
            }
            connected: true
            onConnectedChanged: if (connected) send({ request: "watch" })
            parser: SplitParser {
                onRead: line => {
                    const state = JSON.parse(line).state;
                    if (state) root.desktop = state;
                }
            }
        }
    }

    // A socket that has failed does not try again, so a new one waits for a cress that was killed.
    Timer {
        interval: 2000
        repeat: true
        running: !link.item?.connected
        onTriggered: {
            link.active = false;
            link.active = true;
        }
    }
}
