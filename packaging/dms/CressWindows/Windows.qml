// River ignores what a taskbar asks of it, so this one asks cress.
import QtQuick
import Quickshell
import Quickshell.Widgets
import qs.Common
import qs.Modules.Plugins
import qs.Widgets

PluginComponent {
    id: root

    readonly property int titlesWidth: (parentScreen?.width ?? 0) / 5
    readonly property var windows: {
        const { outputs, windows } = cress.desktop;
        const here = outputs.filter(it => it.monitor === parentScreen?.name).map(it => it.name);
        return windows.filter(it => here.includes(it.output) && !it.swallowed_by);
    }

    Cress {
        id: cress
    }

    component Entry: MouseArea {
        id: entry

        required property int index
        readonly property var shown: root.windows[index] ?? { app_id: "", title: "" }
        readonly property string iconPath: {
            const icon = DesktopEntries.heuristicLookup(shown.app_id)?.icon;
            return Quickshell.iconPath(icon ?? shown.app_id, true);
        }
        property bool hasTitle: false

        implicitWidth: content.width
        implicitHeight: content.height
        opacity: shown.visible ? 1 : 0.6
        acceptedButtons: Qt.LeftButton | Qt.MiddleButton
        onClicked: mouse => {
            cress.act(mouse.button === Qt.LeftButton ? "focus_window" : "close_window", shown.id);
        }

        Row {
            id: content
            spacing: Theme.spacingXS

            IconImage {
                visible: entry.iconPath !== ""
                implicitSize: 18
                source: entry.iconPath
            }

            DankIcon {
                visible: entry.iconPath === ""
                size: 18
                name: "select_window"
                color: Theme.surfaceText
            }

            StyledText {
                visible: entry.hasTitle
                anchors.verticalCenter: parent.verticalCenter
                width: Math.min(implicitWidth, root.titlesWidth / root.windows.length)
                text: entry.shown.title
                textFormat: Text.PlainText
                wrapMode: Text.NoWrap
                elide: Text.ElideRight
                color: entry.shown.focused ? Theme.primary : Theme.surfaceText
                font.pixelSize: Theme.fontSizeSmall
                font.underline: entry.shown.focused === true
            }
        }
    }

    // The models are counts, so that a change of title or focus makes no entry anew.
    horizontalBarPill: Row {
        spacing: Theme.spacingM

        Repeater {
            model: root.windows.length
            Entry {
                hasTitle: true
            }
        }
    }

    verticalBarPill: Column {
        spacing: Theme.spacingS

        Repeater {
            model: root.windows.length
            Entry {}
        }
    }
}
