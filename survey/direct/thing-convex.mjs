import { sutherlandHodgeman } from "@thi.ng/geom-clip-poly";

const [subject, bounds] = JSON.parse(process.argv[2]);
try {
  console.log(sutherlandHodgeman(subject, bounds).flat().join(" "));
} catch (error) {
  console.error(error);
  console.log("crash");
}
