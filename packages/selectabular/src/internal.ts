// For the packages that inline this one. It is not published.
export { idTest, withIds } from './selection/selection';
export { stateOfTotal } from './selection/count-selected';
