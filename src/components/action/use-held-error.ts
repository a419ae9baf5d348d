export { useHeldError } from '../../view/use-held-error';
