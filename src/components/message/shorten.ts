export { shorten } from '../../i18n/shorten';
