<?xml version="1.0" encoding="UTF-8"?>
<!-- Merged with the user's settings: the test builds copy what the user's local repository has, and fetch the rest as usual. -->
<settings>
  <mirrors>
    <!-- Keeps a user's mirror of * from standing in for the local repository. -->
    <mirror>
      <id>outer-local</id>
      <mirrorOf>outer-local</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
  <profiles>
    <profile>
      <id>outer-local</id>
      <repositories>
        <repository>
          <id>outer-local</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>outer-local</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>outer-local</activeProfile>
  </activeProfiles>
</settings>
