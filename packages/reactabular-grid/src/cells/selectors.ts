/** A cell that the cursor can be on. */
export const CELL = '[data-column-index]';

/** What a cell can draw that takes the focus. */
export const CONTROLS = 'a[href], button, input, select, textarea, [tabindex]:not(.resize-handle)';
