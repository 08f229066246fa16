/** Serves one job without a pause. The page cancels it by ending the worker. */
import type { DecomposeJob } from './protocol.ts';
import { serve } from './serve.ts';

self.onmessage = ({ data }: MessageEvent<DecomposeJob>) => void serve(data, (news) => self.postMessage(news));
