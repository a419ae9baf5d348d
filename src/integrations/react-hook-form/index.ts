export type { ServerErrors, ServerErrorsOptions } from '../server-errors/use-bound-errors';
export { useServerErrors } from './use-server-errors';
