name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-24.04
    # Arch packages river 0.4. One test of Waybar needs a namespace of its own.
    container:
      image: archlinux:latest
      options: --privileged
    steps:
      - name: Install river and all that the tests run
        run: >
          pacman -Syu --noconfirm git github-cli jq nodejs npm unzip
          river xorg-xwayland wlr-randr grim wtype foot fuzzel swaybg waybar xterm dmenu
          sway python-i3ipc i3status i3blocks dbus openbsd-netcat zsh fish groff
          swayidle swaylock wlopm kanshi mako libnotify wl-clipboard
          pipewire xdg-desktop-portal xdg-desktop-portal-wlr
          pango gdk-pixbuf2 shared-mime-info ttf-dejavu xkeyboard-config
      # The upgrade test builds the earlier releases from the history.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory "$PWD"
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: npx --yes deno@2.9.6 task release
      - name: Test the executable that is released
        run: CRESS=$(echo "$PWD"/dist/release/cress-*-x86_64-linux) .ci/run --no-skips
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/release/*
        env:
          GH_TOKEN: ${{ github.token }}
