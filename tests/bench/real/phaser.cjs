// Its sources add themselves to globals.
globalThis.PIXI = {};
const Phaser = (globalThis.Phaser = {});
for (const name of ["Point", "Rectangle", "Line"]) require(`phaser-ce/src/geom/${name}.js`);

exports.hit = (segment, [xmin, ymin, xmax, ymax]) =>
  Phaser.Line.intersectsRectangle(new Phaser.Line(...segment), new Phaser.Rectangle(xmin, ymin, xmax - xmin, ymax - ymin));
