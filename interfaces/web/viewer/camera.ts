import { Box3, OrthographicCamera, Spherical, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Triple } from "./data";

/** Where each view looks from. Straight above has no "up", so the top view leans a hair. */
export const views = {
  corner: [0.8, -1, 0.55],
  front: [-1, 0, 0],
  side: [0, -1, 0],
  top: [0, -0.001, 1],
  door: [1, 0, 0],
} satisfies Record<string, Triple>;

export function arrowKeys(act: (right: number, up: number) => void): Record<string, () => void> {
  return {
    arrowleft: () => act(-1, 0),
    arrowright: () => act(1, 0),
    arrowup: () => act(0, 1),
    arrowdown: () => act(0, -1),
  };
}

/** Without perspective, so that sizes can be compared from end to end. */
export class Camera {
  readonly lens = new OrthographicCamera();
  private readonly controls: OrbitControls;
  private bounds = new Box3();
  /** Half the width and height that must be in view. */
  private needed = [1, 1] as [number, number];
  private aspect = 1;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.lens.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.lens, canvas);
    this.controls.minZoom = 0.3;
    this.controls.maxZoom = 30;
    this.controls.addEventListener("change", onChange);
  }

  look(from: Triple, bounds: Box3 = this.bounds): void {
    this.bounds = bounds;
    const reach = bounds.getSize(new Vector3()).length();
    bounds.getCenter(this.controls.target);
    this.lens.position
      .set(...from)
      .setLength(2 * reach)
      .add(this.controls.target);
    Object.assign(this.lens, { near: 0, far: 4 * reach, zoom: 1 });
    this.controls.update();
    this.lens.updateMatrixWorld();
    const seen = bounds.clone().applyMatrix4(this.lens.matrixWorldInverse);
    this.needed = [1.06 * seen.max.x, 1.08 * seen.max.y];
    this.resize(this.aspect);
  }

  resize(aspect: number): void {
    this.aspect = aspect;
    const half = Math.max(this.needed[0] / aspect, this.needed[1]);
    Object.assign(this.lens, {
      left: -half * aspect,
      right: half * aspect,
      top: half,
      bottom: -half,
    });
    this.zoom(1);
  }

  zoom(factor: number): void {
    this.lens.zoom = Math.min(
      this.controls.maxZoom,
      Math.max(this.controls.minZoom, this.lens.zoom * factor),
    );
    this.lens.updateProjectionMatrix();
    this.onChange();
  }

  /** Does what `actions` has for the key, in lower case. Otherwise arrows turn and signs zoom. */
  onKey(event: KeyboardEvent, actions: Record<string, () => void>): void {
    const angle = Math.PI / 18;
    const own: typeof actions = {
      ...arrowKeys((right, up) => this.turn(right * angle, up * angle)),
      "+": () => this.zoom(1.2),
      "=": () => this.zoom(1.2),
      "-": () => this.zoom(1 / 1.2),
    };
    const action = { ...own, ...actions }[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  /** In radians. */
  private turn(around: number, upwards: number): void {
    const { x, y, z } = this.lens.position.clone().sub(this.controls.target);
    // Spherical takes y for up.
    const angles = new Spherical().setFromCartesianCoords(y, z, x);
    angles.theta += around;
    angles.phi -= upwards;
    const turned = new Vector3().setFromSpherical(angles.makeSafe());
    this.lens.position.set(turned.z, turned.x, turned.y).add(this.controls.target);
    this.controls.update();
  }
}
