export const WAYBAR_MODULES = ["tags", "title", "layout", "mode"] as const;
