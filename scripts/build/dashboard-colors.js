/** Envision's palette for charts, by hue. */
const HUES = {
  red: 4,
  pink: 340,
  purple: 291,
  'deep-purple': 262,
  indigo: 231,
  blue: 207,
  'light-blue': 199,
  cyan: 187,
  teal: 174,
  green: 122,
  'light-green': 88,
  lime: 66,
  yellow: 54,
  amber: 45,
  orange: 36,
  'deep-orange': 14,
  brown: 20,
  gray: 210,
};

/** @type {Record<string, number>} */
const SATURATIONS = { brown: 25, gray: 5 };

// A higher step is darker.
const shades = Object.entries(HUES).flatMap(([name, hue]) => [5, 20, 50, 90].map((step) => `--env-dashboard-color-${name}-${String(step).padStart(2, '0')}:hsl(${hue},${SATURATIONS[name] ?? 65}%,${Math.round(98 - step * 0.9)}%)`));

export const dashboardColors = `:root{${shades.join(';')}}`;
