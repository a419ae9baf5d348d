export type { ServerErrors } from '../server-errors/use-bound-errors';
export { useServerErrors, type ServerErrorsOptions } from './use-server-errors';
