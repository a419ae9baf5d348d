export { useActionHandlers, type RecoveryProps } from '../../view/use-action-handlers';
