import { toast, Toaster } from 'sonner';
import { prepare } from './bursts.mjs';

prepare(<Toaster />, (message) => toast.error(message));
