const sizes = ['xxx-small', 'xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const sides = { around: '', top: '-top', right: '-right', bottom: '-bottom', left: '-left', horizontal: '-inline', vertical: '-block' };

/** Envision's margin and padding classes, such as `env-p-around--small`: too many, and too alike, to write out. */
export const spacingClasses = ['margin', 'padding']
  .flatMap((property) => Object.entries(sides).flatMap(([side, suffix]) => sizes.map((size) => `.env-${property[0]}-${side}--${size}{${property}${suffix}:var(--env-spacing-${size})}`)))
  .join('');
