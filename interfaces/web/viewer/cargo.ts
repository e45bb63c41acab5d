// Any number of blocks in one draw call. The shader draws the seams between a block's boxes, so
// thousands of cartons cost little more than their few steps do.
import {
  BoxGeometry,
  Color,
  CylinderGeometry,
  InstancedBufferAttribute,
  InstancedMesh,
  Matrix4,
  ShaderMaterial,
  Vector3,
} from "three";
import type { Box3, BufferGeometry } from "three";
import type { Triple } from "./data";

const vertexShader = `
  attribute vec3 copies;
  varying vec3 inBoxes;
  varying vec3 tint;
  void main() {
    // Across the face there is no seam, so that axis is put in the middle of a box.
    inBoxes = mix((position + 0.5) * copies, vec3(0.5), abs(normal));
    tint = instanceColor * (0.82 + dot(normal, vec3(-0.07, -0.04, 0.18)));
    gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = `
  uniform float opacity;
  varying vec3 inBoxes;
  varying vec3 tint;
  void main() {
    vec3 pixels = abs(inBoxes - round(inBoxes)) / max(fwidth(inBoxes), 1e-6);
    float inside = smoothstep(0.0, 1.2, min(pixels.x, min(pixels.y, pixels.z)));
    gl_FragColor = vec4(tint * mix(0.12, 1.0, inside), opacity);
    #include <colorspace_fragment>
  }`;

export class Cargo {
  readonly mesh: InstancedMesh<BufferGeometry, ShaderMaterial>;
  boxes = 0;
  private readonly copies: InstancedBufferAttribute;
  private readonly matrix = new Matrix4();
  private readonly vector = new Vector3();

  /** With `isRound` each is one upright drum. */
  constructor(capacity: number, opacity = 1, isRound = false) {
    const material = new ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: { opacity: { value: opacity } },
      transparent: opacity < 1,
      depthWrite: opacity === 1,
    });
    const shape = isRound
      ? new CylinderGeometry(0.5, 0.5, 1, 24).rotateX(Math.PI / 2)
      : new BoxGeometry();
    this.mesh = new InstancedMesh(shape, material, capacity);
    this.copies = new InstancedBufferAttribute(new Float32Array(3 * capacity), 3);
    this.mesh.geometry.setAttribute("copies", this.copies);
    this.mesh.setColorAt(0, new Color());
    this.mesh.frustumCulled = false;
    this.clear();
  }

  clear(): void {
    this.mesh.count = this.boxes = 0;
    this.copies.needsUpdate = true;
    this.mesh.instanceMatrix.needsUpdate = true;
    if (this.mesh.instanceColor) this.mesh.instanceColor.needsUpdate = true;
  }

  add(place: Box3, colour: Color, copies: Triple = [1, 1, 1]): void {
    this.boxes += copies[0] * copies[1] * copies[2];
    this.copies.setXYZ(this.mesh.count, ...copies);
    const { x, y, z } = place.getSize(this.vector);
    this.matrix.makeScale(x, y, z).setPosition(place.getCenter(this.vector));
    this.mesh.setMatrixAt(this.mesh.count, this.matrix);
    this.mesh.setColorAt(this.mesh.count++, colour);
  }
}
