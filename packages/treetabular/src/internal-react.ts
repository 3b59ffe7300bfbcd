// For the packages that inline this one. It is not published.
export { drawToggle, type ToggleExtra } from './toggle/draw-toggle';
