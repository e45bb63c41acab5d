// Any number of boxes in one draw call. The shader draws their edges, so no lines are needed.
import { BoxGeometry, Color, InstancedMesh, Matrix4, ShaderMaterial, Vector3 } from "three";
import type { Box3 } from "three";

const vertexShader = `
  varying vec2 onFace;
  varying vec3 tint;
  void main() {
    onFace = uv;
    tint = instanceColor * (0.82 + dot(normal, vec3(-0.07, -0.04, 0.18)));
    gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = `
  uniform float opacity;
  varying vec2 onFace;
  varying vec3 tint;
  void main() {
    vec2 pixels = min(onFace, 1.0 - onFace) / max(fwidth(onFace), 1e-6);
    float inside = smoothstep(0.0, 1.2, min(pixels.x, pixels.y));
    gl_FragColor = vec4(tint * mix(0.12, 1.0, inside), opacity);
    #include <colorspace_fragment>
  }`;

export class Cargo {
  readonly mesh: InstancedMesh<BoxGeometry, ShaderMaterial>;
  private readonly matrix = new Matrix4();
  private readonly vector = new Vector3();

  constructor(capacity: number, opacity = 1) {
    const material = new ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: { opacity: { value: opacity } },
      transparent: opacity < 1,
      depthWrite: opacity === 1,
    });
    this.mesh = new InstancedMesh(new BoxGeometry(), material, capacity);
    this.mesh.setColorAt(0, new Color());
    this.mesh.frustumCulled = false;
    this.clear();
  }

  clear(): void {
    this.mesh.count = 0;
    this.mesh.instanceMatrix.needsUpdate = true;
    if (this.mesh.instanceColor) this.mesh.instanceColor.needsUpdate = true;
  }

  add(place: Box3, colour: Color): void {
    const { x, y, z } = place.getSize(this.vector);
    this.matrix.makeScale(x, y, z).setPosition(place.getCenter(this.vector));
    this.mesh.setMatrixAt(this.mesh.count, this.matrix);
    this.mesh.setColorAt(this.mesh.count++, colour);
  }
}
