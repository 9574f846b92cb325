assert context.project.log().contains("need Java 17 or later, but this project's release is 11")
