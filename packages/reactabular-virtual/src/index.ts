export { Body, type BodyHandle, type BodyProps } from './body';
