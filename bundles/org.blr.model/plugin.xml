<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:blr:study" class="org.blr.model.study.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
</plugin>
