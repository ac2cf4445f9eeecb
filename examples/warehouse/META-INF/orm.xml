<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
  <package>warehouse</package>
  <access>FIELD</access>

  <named-query name="Crate.onShelf">
    <query>select c from Crate c where c.shelf.label = :label</query>
  </named-query>

  <entity class="Crate">
    <table name="crates"/>
    <attributes>
      <id name="id"/>
      <basic name="isbn"/>
      <basic name="copies"/>
      <many-to-one name="shelf"/>
      <many-to-one name="delivery"/>
    </attributes>
  </entity>

  <entity class="Delivery">
    <table name="deliveries"/>
    <attributes>
      <id name="id"/>
      <basic name="carrier"/>
      <one-to-many name="crates" mapped-by="delivry"/>
    </attributes>
  </entity>
</entity-mappings>
