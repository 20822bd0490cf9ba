// An MJPEG stream for the cases' server. The page names the JPEGs that it is to show in turn.
const FRAME_MS = 40;

export const camera = {
  name: 'camera',
  configurePreviewServer({ middlewares }) {
    middlewares.use('/camera', (request, response) => {
      const query = new URL(request.url, 'http://127.0.0.1').searchParams;
      const frames = query.getAll('jpeg').map((text) => Buffer.from(text, 'base64'));
      response.writeHead(200, { 'content-type': 'multipart/x-mixed-replace; boundary=frame' });
      let sent = 0;
      const timer = setInterval(() => {
        const jpeg = frames[sent++ % frames.length];
        const head = `--frame\r\nContent-Type: image/jpeg\r\nContent-Length: ${jpeg.length}\r\n\r\n`;
        response.write(Buffer.concat([Buffer.from(head), jpeg, Buffer.from('\r\n')]));
      }, FRAME_MS);
      response.on('close', () => clearInterval(timer));
    });
  },
};
