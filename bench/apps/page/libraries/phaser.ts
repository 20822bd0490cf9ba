import Phaser from 'phaser';
import { type App, animate, drag, grid, hue, listOf, WINDOW } from '../app.ts';

const TILE = 32;
const KINDS = 8;

function addGround(scene: Phaser.Scene): void {
  const sheet = scene.textures.createCanvas('ground', KINDS * TILE, TILE) as Phaser.Textures.CanvasTexture;
  for (let kind = 0; kind < KINDS; kind++)
    Object.assign(sheet.context, { fillStyle: hue(kind) }).fillRect(kind * TILE + 1, 1, TILE - 2, TILE - 2);
  sheet.refresh();
  const data = listOf(40, () => listOf(80, () => Math.floor(KINDS * Math.random())));
  const level = scene.make.tilemap({ data, tileWidth: TILE, tileHeight: TILE });
  level.createLayer(0, level.addTilesetImage('ground') as Phaser.Tilemaps.Tileset);
}

export default async function boardGame(parent: HTMLElement): Promise<App> {
  const scene = new Phaser.Scene('board');
  await new Promise((create) => {
    new Phaser.Game({ ...WINDOW, parent, type: Phaser.CANVAS, scene: Object.assign(scene, { create }) });
  });
  addGround(scene);
  scene.make.graphics().fillStyle(0xffffff).fillCircle(20, 20, 19).generateTexture('token', 40, 40);
  const places = grid(10, 3, { x: 100, y: 200 }, { x: 110, y: 200 });
  const tokens = places.map(({ x, y }) => scene.add.sprite(x, y, 'token'));
  const held = tokens[15].setInteractive({ draggable: true });
  held.on('drag', (_: unknown, x: number, y: number) => held.setPosition(x, y));
  const points = scene.add.text(16, 16, '0 points', { fontSize: 32 }).setScrollFactor(0);

  function advance(step: number): void {
    Phaser.Actions.IncXY(tokens.slice(0, 5), 1.5, Math.sin(step / 9));
    if (step % 10 === 0) points.setText(`${step} points`);
  }
  return {
    interactions: {
      sprites: () => animate(advance, 120),
      drag: () => drag(places[15], { x: 900, y: 700 }),
      camera: () => animate((step) => scene.cameras.main.setScroll(2 * (step + 1), 0), 120),
    },
  };
}
