// A scheduler whose painter has changed without a word.
import { PaintScheduler } from 'touchup';

let color = 'red';
const paint = (ctx) => Object.assign(ctx, { fillStyle: color }).fillRect(10, 20, 30, 40);
const scheduler = new PaintScheduler(new OffscreenCanvas(99, 99), { paint });
scheduler.flush();
color = 'blue';
Object.assign(self, { scheduler });
