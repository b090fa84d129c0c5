export const COLOR_NAMES = [
  ...['background', 'foreground', 'card', 'muted', 'mutedForeground', 'border', 'inputBorder'],
  ...['primary', 'primaryHover', 'primaryForeground', 'primaryText', 'primarySoft', 'secondary', 'accent'],
  ...['sidebar', 'sidebarForeground', 'sidebarMuted', 'sidebarActive', 'sidebarActiveForeground', 'sidebarBorder'],
  ...['neutral', 'neutralSoft', 'neutralText', 'info', 'infoSoft', 'infoText'],
  ...['success', 'successSoft', 'successText', 'warning', 'warningSoft', 'warningText'],
  ...['danger', 'dangerSoft', 'dangerText', 'dangerForeground'],
] as const;

/**
 * Colours as `#rrggbb`. These pairs meet WCAG AA: `foreground`, `mutedForeground` and each `xText` on `background`,
 * `card`, `muted` and `xSoft`; each `xForeground` on `x` (and on `primaryHover`); `sidebarMuted` on `sidebar`.
 */
export type Palette = Record<(typeof COLOR_NAMES)[number], string>;

/** Design tokens, complete and safe to put in CSS as they are. */
export interface Theme {
  light: Palette;
  dark: Palette;
  fonts: { body: string; heading: string; mono: string };
  /** CSS lengths. */
  fontSize: string;
  radius: { control: string; card: string };
  /** One step of the spacing scale. */
  spacing: string;
}
