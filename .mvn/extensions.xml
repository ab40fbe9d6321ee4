<extensions>
  <!-- Lets bundles build without a POM, and makes "-pl X -am" follow OSGi dependencies. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
