declare module 'region2d' {
  export class Region2D {
    constructor(rect: { x: number; y: number; width: number; height: number });
    union(other: Region2D): Region2D;
    intersect(other: Region2D): Region2D;
    subtract(other: Region2D): Region2D;
    xor(other: Region2D): Region2D;
    translate(dx: number, dy: number): Region2D;
    doesIntersect(other: Region2D): boolean;
    isPointIn(x: number, y: number): boolean;
    equals(other: Region2D): boolean;
    getBounds(): unknown;
    getRects(): { width: number }[];
  }
}
