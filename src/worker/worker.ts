import { expose } from "comlink";
import { jobs } from "../planning/jobs";
import { createService } from "./service";

expose(createService(jobs));
