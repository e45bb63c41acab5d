// The truck around the load. It is a sketch, in proportion to the hold's width.
import {
  Box3,
  Box3Helper,
  Color,
  CylinderGeometry,
  Group,
  Mesh,
  MeshBasicMaterial,
  Vector3,
} from "three";
import { Cargo } from "./cargo";
import type { Triple, Truck } from "./data";

export interface Vehicle {
  body: Group;
  /** Apart, since it must not hide the load from the front. */
  cab: Group;
  bounds: Box3;
  cabTag: Vector3;
  doorTag: Vector3;
}

function between(low: Triple, high: Triple): Box3 {
  return new Box3(new Vector3(...low), new Vector3(...high));
}

function partsOf(parts: [Box3, string][], opacity = 1): Cargo["mesh"] {
  const cargo = new Cargo(parts.length, opacity);
  for (const [place, colour] of parts) cargo.add(place, new Color(colour));
  return cargo.mesh;
}

export function vehicleOf(truck: Truck): Vehicle {
  const [length, width, height] = truck.hold;
  const unit = Math.min(width, 2 * height);
  const [radius, sheet, roof] = [0.19 * unit, 0.03 * unit, Math.min(height, unit) * 0.8];
  const [nose, back] = [-0.85 * unit, -0.08 * unit];
  const wheelAt = (x: number): Mesh[] =>
    [0.08 * width, 0.92 * width].map((y) => {
      const wheel = new Mesh(
        new CylinderGeometry(radius, radius, 0.14 * width, 24),
        new MeshBasicMaterial({ color: "#3a3a3a" }),
      );
      wheel.position.set(x, y, -sheet - radius);
      return wheel;
    });

  const cab = new Group().add(
    partsOf([
      [between([nose, 0, -radius], [back, width, roof]), "#aeb4bc"],
      [
        between(
          [nose - sheet / 4, -sheet / 4, 0.5 * roof],
          [0.55 * nose, width + sheet / 4, 0.88 * roof],
        ),
        "#44566b",
      ],
    ]),
    ...wheelAt(0.55 * nose),
  );
  // The two leaves of the door stand open.
  const leaves = [-sheet, width].map((y): [Box3, string] => [
    between([length, y, 0], [length + 0.4 * unit, y + sheet, height]),
    "#8d949c",
  ]);
  const body = new Group().add(
    partsOf([[between([0, 0, -sheet], [length, width, -sheet / 10]), "#e4e1da"]]),
    partsOf(leaves, 0.3),
    new Box3Helper(between([0, 0, 0], truck.hold), "#555"),
    ...wheelAt(Math.min(length, truck.axles[1] ?? 0.75 * length)),
  );
  return {
    body,
    cab,
    bounds: between([nose, 0, -2 * radius - sheet], [length + 0.4 * unit, width, height]),
    cabTag: new Vector3(0.5 * (nose + back), width / 2, roof),
    doorTag: new Vector3(length + 0.3 * unit, width / 2, 0),
  };
}
