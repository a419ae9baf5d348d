import { toast, Toaster } from 'react-hot-toast';
import { prepare } from './bursts.mjs';

prepare(<Toaster />, (message) => toast.error(message));
