// The modules of `cameras/`, by name.
export { FollowCamera as followcamera } from "./followcamera.js";
